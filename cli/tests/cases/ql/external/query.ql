external predicate person(string name, int age, float height, boolean known, date born);

from string name, int age, float height, boolean known, date born
where person(name, age, height, known, born)
select name, age + 1, height * 2, known.booleanNot(), born.getYear()
// => ada | 37 | 3.0 | false | 1815
// => bo | -1 | 4.0 | true | 2000
