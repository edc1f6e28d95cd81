string near() { result = "hidden by the nearer file" }
