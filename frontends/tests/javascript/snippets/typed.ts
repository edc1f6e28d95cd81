import { Request } from "express";
import db = require("./db");
import Alias = Shapes.Round.unit;
type Maybe<T extends object = {}> = Request | null;
type Rest<T> = T extends [infer A, B?, ...C[]] ? keyof A : (typeof db)["x"] & readonly `a${T}`[] | (() => this) | (new () => T);
type Mapped = { [K in Keys]-?: 1 } | { [K in Keys]+?: 1 } | { [K in Keys]?: 1 };
declare module "m" { function f(x): x is string; function g(x): asserts x; }
export interface Store extends db.Base { name: string; find(id: number): Promise<Request[]>; (): void; new (): Store }
export enum Mode { Off, On = 5, Next, Named = v1 }
namespace Shapes.Round { export const unit = v2 as number; }
@Controller(v3)
export abstract class Users<S extends Store> implements Store {
  static readonly path = "/users";
  @Inject() private store?: S;
  constructor(private readonly request: Maybe, @Body(v4) body?: string) {}
  abstract size(): number;
  find(id: number): any;
  @Get(v5) override find(this: Store, { id }: Request = v6) { return <any>v7! satisfies Store; }
}
class Admins extends Users<Store> {}
{ await using lock = v8; v9<string>; }
export = v10;
