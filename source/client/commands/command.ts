// How a member of Connex.Client is declared. Dispatch, `cnx check`, help, the recorder and the reference page all read this.
import type {Editor} from '../../editor/editor.js';
import type {Task} from '../../task/task.js';
import type {Client} from '../state/client.js';

/** An out-parameter. It starts empty, so a failed read empties the macro's variable. */
export type Out = {value: string};

/** What a command's function receives for each kind of parameter. Text is Unicode. */
type Kinds = {
	/** Record text, in the macro character table. */
	text: string;
	/** A path, a label or a name, in Windows-1252. */
	name: string;
	number: number;
	boolean: boolean;
	/** What the table cannot spell comes out as `?`. */
	out: Out;
	/** What the table cannot spell turns the whole into the non-Latin notice. */
	outField: Out;
	/** What the table cannot spell comes out as character references. */
	outUnicode: Out;
};

export type ParameterKind = keyof Kinds;

/** `row: number`, or `wait?: boolean` for one that may be left out. */
type ParameterText = `${string}: ${ParameterKind}`;

type ValueOf<Text> = Text extends `${infer Name}: ${infer Kind extends ParameterKind}` ? Kinds[Kind] | (Name extends `${string}?` ? undefined : never) : never;
type ValuesOf<Texts extends readonly ParameterText[]> = {[Index in keyof Texts]: ValueOf<Texts[Index]>};

export type CommandValue = Kinds[ParameterKind] | undefined;
export type CommandResult = boolean | number | string | undefined;

// A function that returns nothing is a command with no result.
type Outcome = CommandResult | void | Task<CommandResult> | Task;

type Description<Name extends string> = {
	readonly name: Name;
	/** One line, for the reference and the editor. */
	readonly help: string;
	/** What it gives back, for the reference. Left out, True or False. */
	readonly returns?: string;
	readonly needsLogon?: boolean;
	/** The result when it is refused. Left out, False. */
	readonly failure?: number | string;
};

export type Parameter = {readonly name: string; readonly kind: ParameterKind; readonly isOptional: boolean};

export type Command<Name extends string = string> = Description<Name> & {
	readonly parameters: readonly Parameter[];
	/** Makes it a property that can be written. */
	readonly write?: (client: Client, value: number) => void;
	/** May throw a Refusal or a UserError, which the caller turns into the failure result and a notice. */
	run(client: Client, values: readonly CommandValue[]): Outcome;
};

/** Declare one with `satisfies`, so that its commands' names stay in its type. */
export type CommandGroup = {readonly title: string; readonly commands: readonly Command[]};

type Definition<Name extends string, Subject extends unknown[], Texts extends readonly ParameterText[]> = Description<Name> & Pick<Command, 'write'> & {
	readonly parameters?: Texts;
	run(...values: [...Subject, ...ValuesOf<Texts>]): Outcome;
};

/** What a command on the top record works with. */
export type OnRecord = {readonly editor: Editor; readonly client: Client};

/* eslint-disable @typescript-eslint/no-unsafe-type-assertion -- Dispatch converts each value as its parameter's text says, which the checker cannot follow. */
function parseParameter(text: ParameterText): Parameter {
	const [name = '', kind] = text.split(': ');
	return {name: name.replace('?', ''), kind: kind as ParameterKind, isOptional: name.endsWith('?')};
}

export function command<const Name extends string, const Texts extends readonly ParameterText[] = []>(definition: Definition<Name, [Client], Texts>): Command<Name> {
	const run = definition.run as (client: Client, ...values: CommandValue[]) => Outcome;
	return {...definition, parameters: definition.parameters?.map(text => parseParameter(text)) ?? [], run: (client, values) => run(client, ...values)};
}

/** A command on the top record. With a list or no window on top, it just fails. */
export function editorCommand<const Name extends string, const Texts extends readonly ParameterText[] = []>(definition: Definition<Name, [OnRecord], Texts>): Command<Name> {
	const run = definition.run as (subject: OnRecord, ...values: CommandValue[]) => Outcome;
	return {
		...definition,
		parameters: definition.parameters?.map(text => parseParameter(text)) ?? [],
		run(client, values) {
			const {editor} = client;
			return editor ? run({editor, client}, ...values) : definition.failure ?? false;
		},
	};
}

/* eslint-enable @typescript-eslint/no-unsafe-type-assertion */

/** Fills an out-parameter, and says whether there was anything to give. */
export function give(out: Out, value: string | undefined): boolean {
	out.value = value ?? '';
	return value !== undefined;
}

/** As a macro would write the call: `GetField(tagPattern, instance, out text)`. */
export function signatureOf({name, parameters}: Command): string {
	const list = parameters.map(parameter => {
		const text = parameter.kind.startsWith('out') ? `out ${parameter.name}` : parameter.name;
		return parameter.isOptional ? `[${text}]` : text;
	});
	return list.length > 0 ? `${name}(${list.join(', ')})` : name;
}
