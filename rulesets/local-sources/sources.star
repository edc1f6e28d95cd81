// Run beside `security`, this makes its rules distrust local input too.
import std.

extend UntrustedSource = PRED:SourceFile or PRED:SourceDatabase or PRED:SourceLocalEnv.
