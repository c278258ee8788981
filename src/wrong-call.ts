/** A mistake in how the program was called or set up, as against one in a question. */
export class WrongCall extends Error {}
