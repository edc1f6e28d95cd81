import Sizes

string colour() { result = "named dependency" }
