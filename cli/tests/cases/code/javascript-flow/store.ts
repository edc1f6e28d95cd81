export interface Store { save(text: string): void }
export default class Disk implements Store {
  save(text: string) { sink(text); } // @hit taint
}
