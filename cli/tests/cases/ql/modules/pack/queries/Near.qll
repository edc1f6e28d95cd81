string near() { result = "beside the query" }
