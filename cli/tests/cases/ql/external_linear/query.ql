// Sets that follow one edge at a time are on the linear plan, whatever their values are.
external int track(int station);
external predicate closed(int station);

query predicate served(int station) { station = 1 or exists(int last | served(last) | station = track(last)) and not closed(station) }
// => 1
// => 2
// => 3
// => 10
// --

from int station where closed(track+(station)) select station order by station desc
// => 7
// => 2
// => 1
