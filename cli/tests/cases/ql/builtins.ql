query predicate ints(int a, int b, int c, int d, int e, int f, int g, int h) {
  a = 2 + 3 * -4 and b = -7 / 2 and c = -7 % 2 and d = 2147483647 + 1 and e = count(1 / 0) + count(1 % 0) and
  f = (-5).abs() + 12.gcd(18) and g = 3.maximum(4) * 3.minimum(4) and h = +(-(-2147483648))
}
// => -10 | -3 | -1 | -2147483648 | 0 | 11 | 12 | -2147483648
// --

query string bits() {
  result = 6.bitAnd(3) + " " + 6.bitOr(3) + " " + 6.bitXor(3) + " " + 6.bitNot() + " " + 1.bitShiftLeft(33) + " " +
    (-8).bitShiftRight(28) + " " + (-8).bitShiftRightSigned(1) + " " + 233.toUnicode()
}
// => 2 7 5 -7 2 15 -4 é
// --

query predicate floats(string a, string b, string c) {
  a = 7 / 2.0 + " " + (1.5 + 1 - 0.25 * 2) + " " + 7.5 % 2 + " " + -(0.5) + " " + 1.0 / 0 + " " + 2.5.floor() + " " + 2.5.ceil() and
  b = 16.sqrt() + " " + 2.pow(10) + " " + 8.log2() + " " + 100.log10() + " " + 1.log() + " " + 4.log(2) + " " + 0.exp() + " " +
    (-2.5).abs() + " " + (-2.5).signum() + " " + 1.5.maximum(2) + " " + 1.5.minimum(2) + " " + 3.0.copySign(-1) and
  c = (0.sin() + 0.tan() + 0.asin() + 0.atan() + 0.sinh() + 0.tanh() + 1.acos()) + " " + (0.cos() + 0.cosh()) and
  1.0.nextUp() > 1 and 1.0.nextDown() < 1 and 1.0 >= 1 and 1.0 <= 1
}
// => 3.5 2.0 1.5 -0.5 Infinity 2 3 | 4.0 1024.0 3.0 2.0 0.0 2.0 1.0 2.5 -1.0 2.0 1.5 -3.0 | 0.0 2.0
// --

query predicate strings(string name, string value) {
  name = "case" and value = " Ab ".trim().toUpperCase() + "Ab".toLowerCase() and "a1".isLowercase() and not "Ab".isUppercase() or
  name = "charAt" and exists(int i | "abca".charAt(i) = "a" and value = i.toString()) or
  name = "cut" and value = "hello".prefix(2) + "," + "hello".suffix(3) + "," + "hello".substring(1, 3) or
  name = "cut badly" and value = ["a".prefix(2), "a".suffix(-1), "ab".substring(2, 1), "a".charAt(1)] or
  name = "every cut" and value = count("abc".prefix(_)) + " " + count("abc".suffix(_)) + " " + count("abc".substring(_, _)) or
  name = "indexOf" and value = concat(int i | i = "aaab".indexOf("aa") | i.toString()) + "a.b.c".indexOf(".", 0, 2) or
  name = "length" and value = "é😀".length().toString() or
  name = "parse" and value = ("12".toInt() + "0.5".toFloat()) + " " + count("1x".toInt()) or
  name = "quoted" and value = "\"\\\t" or
  name = "replace" and value = "a-b-c".replaceAll("-", "+") or
  name = "split" and value = "a,b,,c".splitAt(",", 3) + count("a,b,,c".splitAt(","))
}
// => case | ABab
// => charAt | 0
// => charAt | 3
// => cut | he,lo,el
// => every cut | 4 4 7
// => indexOf | 013
// => length | 3
// => parse | 12.5 0
// => quoted | "\\t
// => replace | a+b+c
// => split | c4
// --

query predicate patterns(string value) {
  value = ["getName", "get", "forget", "g_t"] and (value.matches("get_%") or value.matches("g\\_t")) or
  value = ["ab", "abc", "b"] and value.regexpMatch("a|ab") or
  value = "k=v".regexpCapture("(\\w)=(\\w)", 2) or
  exists(int n, int at | value = "a12 b3".regexpFind("\\d+", n, at) + "/" + n + "/" + at) or
  value = "x=1".regexpReplaceAll("(\\w)=(\\d)", "$2is\\$$1")
}
// => 12/0/1
// => 1is$x
// => 3/1/5
// => ab
// => g_t
// => getName
// => v
// --

query predicate booleans(boolean a, boolean b, boolean c, string d) {
  a = true.booleanAnd(false) and b = true.booleanOr(false) and c = true.booleanXor(true) and d = false.booleanNot().toString()
}
// => false | true | false | true
// --

from date day, date noon
where
  day = "2016-04-03".toDate() and day = "20160403".toDate() and day = "03/04/2016".toDate() and
  day = "03 April 2016".toDate() and day = day.toString().toDate() and noon = "2016-04-13 12:30:05".toDate() and
  day < noon and "2016-04-04 00:01".toDate() in [day .. noon] and not exists("2016-02-30".toDate())
select day, day.daysTo(noon), day.getYear(), day.getMonth(), day.getDay(), noon.getHours(), noon.getMinutes(),
  noon.getSeconds(), noon.toISO()
// => 2016-04-03 00:00:00 | 10 | 2016 | April | 3 | 12 | 30 | 5 | 2016-04-13T12:30:05
