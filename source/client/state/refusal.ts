/** Why an operation cannot be done now. A macro gets False; a person is shown the message. */
export class Refusal extends Error {
	override name = 'Refusal';
}
