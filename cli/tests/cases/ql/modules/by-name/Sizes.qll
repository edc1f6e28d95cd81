string size() { result = "imported in turn" }

string colour() { result = "hidden by the library that imports this one" }
