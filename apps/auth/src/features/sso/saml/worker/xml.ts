import { DOMParser } from '@xmldom/xmldom';
import { refuse } from './refusal.ts';

/** By their usual prefixes, which the functions below take in names. A document may use any others. */
export const NAMESPACES = {
  saml: 'urn:oasis:names:tc:SAML:2.0:assertion',
  samlp: 'urn:oasis:names:tc:SAML:2.0:protocol',
  md: 'urn:oasis:names:tc:SAML:2.0:metadata',
  ds: 'http://www.w3.org/2000/09/xmldsig#',
};
type Name = `${keyof typeof NAMESPACES}:${string}`;

// The libraries' work grows with the square of each of these. There is room for a user with a thousand groups.
const MAX_TAGS = 4000;
const MAX_ATTRIBUTES = 5000;
const MAX_ATTRIBUTES_OF_ELEMENT = 32;
const MAX_DEPTH = 20;
/** Processing instructions count too. */
const MAX_COMMENTS = 100;
/** Canonicalization repeats a namespace on each element that uses it. */
const MAX_NAMESPACE_LENGTH = 200;

/** Like `parseUnsigned`, but also refuses XML whose signature would take long to verify. */
export function parse(xml: string): Element {
  if (count(xml, /</g) > MAX_TAGS || count(xml, /=\s*["']/g) > MAX_ATTRIBUTES) refuse('too_large');
  return parseUnsigned(xml);
}

/** The root element. Refuses a DOCTYPE, and XML that is not well formed or would take long to parse. */
export function parseUnsigned(xml: string): Element {
  if (/<!(?!--|\[CDATA\[)/.test(xml)) refuse('malformed', 'DOCTYPE');
  if (count(xml, /<!--|<\?/g) > MAX_COMMENTS || count(xml, /xmlns/g) > MAX_ATTRIBUTES) refuse('too_large');
  const parser = new DOMParser({ errorHandler: () => refuse('malformed') });
  const root = parser.parseFromString(keepLineSeparators(xml), 'text/xml').documentElement;
  checkShape(root, 1);
  return root;
}

/** The parser follows XML 1.1 in turning these two into line feeds, which would break a signature over them. */
export const keepLineSeparators = (xml: string) => xml.replace(/[\u0085\u2028]/g, reference);

export const escape = (text: string) => text.replace(/[&<>"'\t\n\r]/g, reference);

const reference = (character: string) => `&#${character.charCodeAt(0)};`;
const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

function checkShape(element: Element, depth: number): void {
  if (depth > MAX_DEPTH || element.attributes.length > MAX_ATTRIBUTES_OF_ELEMENT) refuse('too_large');
  if (declarations(element).some(({ value }) => value.length > MAX_NAMESPACE_LENGTH)) refuse('too_large');
  for (const child of childElements(element)) checkShape(child, depth + 1);
}

const childElements = (parent: Element) =>
  Array.from<Node>(parent.childNodes).filter((node): node is Element => node.nodeType === node.ELEMENT_NODE);

/** The element's own `xmlns` attributes. */
export const declarations = (element: Element) =>
  Array.from(element.attributes).filter(({ name }) => /^xmlns(:|$)/.test(name));

export function is(element: Element, name: Name): boolean {
  const [prefix, localName] = name.split(':') as [keyof typeof NAMESPACES, string];
  return element.namespaceURI === NAMESPACES[prefix] && element.localName === localName;
}

/** The elements at the end of a path, of which each step is a direct child. */
export function all(parent: Element, ...path: Name[]): Element[] {
  return path.reduce((found, name) => found.flatMap(childElements).filter((child) => is(child, name)), [parent]);
}

export function optional(parent: Element, name: Name): Element | undefined {
  const [first, second] = all(parent, name);
  return second ? refuse('malformed', name) : first;
}

export const one = (parent: Element, name: Name) => optional(parent, name) ?? refuse('malformed', name);

/** At any depth and in any namespace, which is how the libraries search. */
export const descendants = (parent: Element, localName: string) =>
  Array.from(parent.getElementsByTagNameNS('*', localName));

export const attribute = (element: Element, name: string) => element.getAttribute(name) || undefined;
