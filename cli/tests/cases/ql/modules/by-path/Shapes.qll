string shape() { result = "dependency by path" }
