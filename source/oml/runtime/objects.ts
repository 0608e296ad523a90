// Calls to objects, which are bound at run time.
import {OmlError} from '../errors.js';
import type {ComObject, HostValue} from '../host.js';
import {isTask, type Task} from '../../task/task.js';
import {OmlArray, toArray} from './arrays.js';
import {
	fromVariant, mismatch, toNumber, toText, toVariant,
} from './convert.js';
import {roundToLong} from './numbers.js';
import {Slot} from './references.js';
import type {Run} from './run.js';
import {checkString} from './strings.js';
import {
	isObject, missing, nothing, smallest, Tagged, type Variant,
} from './values.js';

/** A use of a member in the source. */
export type MemberSite = {readonly member: string; readonly line: number};

/** Variables come as slots, since the object may fill them. */
type Argument = Variant | Slot;

function toHost(argument: Argument): HostValue {
	const value = argument instanceof Slot ? argument.read() : argument;
	if (typeof value !== 'object' || value === null) {
		return value;
	}

	if (value instanceof Tagged) {
		return value.kind === 'Date' ? toText(value) : value.value;
	}

	if (value instanceof OmlArray) {
		throw new OmlError(439, 'an array cannot be passed to an object');
	}

	if (value === missing) {
		return undefined;
	}

	return value === nothing ? null : value;
}

function fromHost(value: HostValue): Variant {
	if (typeof value === 'boolean') {
		return value ? -1 : 0;
	}

	if (typeof value === 'string') {
		return checkString(value);
	}

	return typeof value === 'number' ? smallest(value) : value;
}

function objectFor(target: Variant, member: string): ComObject {
	if (isObject(target) || target === undefined) {
		return target ?? nothing;
	}

	throw mismatch(target, `an object, so it has no .${member}`);
}

class MemberCall {
	readonly values: HostValue[];
	isAssignment = false;
	private readonly given: HostValue[];

	constructor(private readonly run: Run, private readonly site: MemberSite, readonly object: ComObject, private readonly parts: Argument[]) {
		this.given = parts.map(part => toHost(part));
		this.values = [...this.given];
	}

	finish(result: HostValue): Variant {
		this.report(result);
		const {parts, values, given} = this;
		let index = 0;
		for (const part of parts) {
			if (part instanceof Slot && values[index] !== given[index]) {
				part.write(fromHost(values[index]));
			}

			index++;
		}

		return fromHost(result);
	}

	fail(error: unknown): never {
		if (error instanceof OmlError) {
			this.report(undefined, error);
		}

		throw error;
	}

	* wait(task: Task<HostValue>): Task<Variant> {
		let result: HostValue;
		try {
			result = yield * task;
		} catch (error) {
			this.fail(error);
		}

		return this.finish(result);
	}

	report(result: HostValue, error?: OmlError): void {
		this.run.options.onObjectCall?.({
			...this.run.lines.resolve(this.site.line),
			object: this.object,
			member: this.site.member,
			values: this.given,
			valuesAfter: this.values,
			result,
			isAssignment: this.isAssignment,
			error,
		});
	}
}

/** Calls a method or reads a property. */
export function invokeMember(run: Run, site: MemberSite, target: Variant, parts: Argument[]): Variant | Task<Variant> {
	const call: MemberCall = new MemberCall(run, site, objectFor(target, site.member), parts);
	let result: HostValue | Task<HostValue>;
	try {
		result = call.object.invoke(site.member, call.values);
	} catch (error) {
		call.fail(error);
	}

	return isTask(result) ? call.wait(result) : call.finish(result);
}

/** Writes a property. The value comes last among the parts. */
export function assignMember(run: Run, site: MemberSite, target: Variant, parts: Variant[]): void {
	const call = new MemberCall(run, site, objectFor(target, site.member), parts.slice(0, -1));
	const value = toHost(parts.at(-1));
	call.isAssignment = true;
	try {
		call.object.assign(site.member, call.values, value);
	} catch (error) {
		call.fail(error);
	}

	call.report(value);
}

const toSubscripts = (parts: Variant[]) => parts.map(part => roundToLong(toNumber(part)));

/** `v(i)`, where only the run can tell whether `v` is an array or a collection. */
export function readItem(run: Run, site: MemberSite, target: Variant, parts: Variant[]): Variant | Task<Variant> {
	if (isObject(target)) {
		return invokeMember(run, site, target, parts);
	}

	const array = toArray(target);
	return toVariant(array.element, array.getAt(toSubscripts(parts)));
}

export function assignItem(run: Run, site: MemberSite, target: Variant, parts: Variant[]): void {
	if (isObject(target)) {
		assignMember(run, site, target, parts);
	} else {
		const array = toArray(target);
		array.setAt(toSubscripts(parts.slice(0, -1)), fromVariant(array.element, parts.at(-1)));
	}
}
