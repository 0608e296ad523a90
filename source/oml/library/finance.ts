// Loans and investments. Money paid out is negative. `due` is 1 when payments fall at the start of each period.
import type {OmlArray} from '../runtime/arrays.js';
import {toNumber} from '../runtime/convert.js';
import {checkFinite} from '../runtime/numbers.js';
import {illegal} from './arguments.js';
import {pure, slow} from './builtin.js';

type Terms = [rate: number, periods: number, first: number, second?: number, due?: number];

const growth = (rate: number, periods: number) => (1 + rate) ** periods;

/** What a payment of 1 each period is worth at the end. */
const annuity = (rate: number, periods: number, due: number) => rate === 0 ? periods : (1 + (due === 0 ? 0 : rate)) * (growth(rate, periods) - 1) / rate;

const futureValue = (...[rate, periods, payment, present = 0, due = 0]: Terms) => -((present * growth(rate, periods)) + (payment * annuity(rate, periods, due)));
const presentValue = (...[rate, periods, payment, future = 0, due = 0]: Terms) => -(future + (payment * annuity(rate, periods, due))) / growth(rate, periods);
const payment = (...[rate, periods, present, future = 0, due = 0]: Terms) => -(future + (present * growth(rate, periods))) / annuity(rate, periods, due);

type PeriodTerms = [rate: number, period: number, periods: number, present: number, future?: number, due?: number];

function interestPart(...[rate, period, periods, present, future, due = 0]: PeriodTerms): number {
	if (period < 1 || period > periods) {
		illegal(`there is no period ${period}`);
	}

	const interest = rate * futureValue(rate, period - 1, payment(rate, periods, present, future, due), present, due);
	if (due === 0) {
		return interest;
	}

	return period === 1 ? 0 : interest / (1 + rate);
}

function principalPart(...terms: PeriodTerms): number {
	const [rate, , ...rest] = terms;
	return payment(rate, ...rest) - interestPart(...terms);
}

/** What a series of cash flows is worth now, at any rate. */
function netValueOf(flows: OmlArray): (rate: number) => number {
	const amounts = flows.variants().map(flow => toNumber(flow));
	return rate => amounts.reduceRight((later, amount) => (later + amount) / (1 + rate), 0);
}

/** The rate at which a balance comes to nothing, by the secant method. */
function solve(balance: (rate: number) => number, guess = 0.1): number {
	let [rate, step, earlier] = [guess + 0.001, 0.001, balance(guess)];
	for (let round = 0; round < 40 && Number.isFinite(rate); round++) {
		const latest = balance(rate);
		step *= latest / (earlier - latest);
		[rate, earlier] = [rate + step, latest];
		if (Math.abs(step) < 1e-12) {
			return rate;
		}
	}

	return illegal('no rate fits; try another guess');
}

type RateTerms = [periods: number, payment: number, present: number, future?: number, due?: number, guess?: number];

function rateOf(...[periods, each, present, future = 0, due, guess]: RateTerms): number {
	return solve(rate => presentValue(rate, periods, each, future, due) - present, guess);
}

const money = <Values extends unknown[]>(calculate: (...values: Values) => number) => (...values: Values) => checkFinite(calculate(...values));

export const financeBuiltins = () => [
	pure('FV(rate#, nper#, pmt#, [pv#], [due%]) As Double', 'The future value of regular payments.', money(futureValue)),
	pure('PV(rate#, nper#, pmt#, [fv#], [due%]) As Double', 'The present value of regular payments.', money(presentValue)),
	pure('Pmt(rate#, nper#, pv#, [fv#], [due%]) As Double', 'The regular payment on a loan.', money(payment)),
	pure('IPmt(rate#, per#, nper#, pv#, [fv#], [due%]) As Double', 'The interest in one payment on a loan.', money(interestPart)),
	pure('PPmt(rate#, per#, nper#, pv#, [fv#], [due%]) As Double', 'The principal in one payment on a loan.', money(principalPart)),
	pure('NPV(rate#, flows()) As Double', 'The net present value of a series of cash flows.', money((rate: number, flows: OmlArray) => netValueOf(flows)(rate)), slow),
	pure('IRR(flows(), [guess#]) As Double', 'The internal rate of return of a series of cash flows.', (flows: OmlArray, guess?: number) => solve(netValueOf(flows), guess), slow),
	pure('Rate(nper#, pmt#, pv#, [fv#], [due%], [guess#]) As Double', 'The interest rate of a loan, for each period.', rateOf),
];
