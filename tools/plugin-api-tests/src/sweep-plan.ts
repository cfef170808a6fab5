// What the test of numbers finds in the API's index, and the plugin then calls.

/** An argument, as JSON. */
export type Sample =
  | { plain: number | string | boolean | null }
  | { list: Sample[] }
  | { entry: [Sample, Sample] }
  | { returning: Sample }
  /** A static field of the API, or the result of one of its methods. */
  | { constant: [owner: string, field: string, method?: string] }
  | { boxClass: string }
  /** An instance of a class that is made to give the type these arguments. */
  | { subtype: [type: string, typeArguments: string] };

export interface Call {
  /** The type arguments of the receiver's class. */
  receiver: string;
  args: Sample[];
  /** The boxes that javac would have had the numbers in. */
  expected: string;
}

export interface SweptMember {
  owner: string;
  name: string;
  descriptor: string;
  signature: string;
  isStatic: boolean;
  /** The type parameters of its class. */
  variables: string;
  /** The parameters that can take a number. */
  indexes: number[];
  calls: Call[];
}
