string size() { result = "imported in turn" }
