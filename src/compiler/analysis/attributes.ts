import type * as tree from "../../syntax/tree.ts";

/** A repeated attribute keeps its last value. */
export function attributeValue(attributes: readonly tree.Attribute[], name: string): tree.Expression | undefined {
  return attributes.findLast((attribute) => attribute.name.text === name)?.value;
}

export function attributeNames(attributes: readonly tree.Attribute[]): string[] {
  return attributes.map(({ name }) => name.text);
}

/** An attribute behind a type's name is parsed as the declaration's, and one behind a type's form as the type's. */
export function attributesOf(declaration: tree.TypeDeclaration): tree.Attribute[] {
  return [...declaration.type.attributes, ...declaration.attributes];
}
