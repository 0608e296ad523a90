// Some terminals send two keys alike. Neither may then take a final action unasked.
import {titleOf, type Action} from '../../client/actions/action.js';
import {findAction} from '../../client/actions/index.js';
import {bindingFor, describeBinding, plainKeyFor} from '../../client/actions/keys/keymap.js';
import {pressKey} from '../../client/actions/keys/press-key.js';
import type {Binding} from '../../client/profile/settings.js';
import type {Client} from '../../client/state/client.js';
import {showForm} from '../../client/state/forms.js';
import type {Task} from '../../task/task.js';

const actionOf = ({kind, value}: Binding) => kind === 'action' ? findAction(value) : undefined;

/** What reaches beyond the record, so that Undo cannot take it back. */
const isFinal = (action: Action | undefined) => action !== undefined && /^Action >|^File > Print/.test(titleOf(action));

const nameOf = (binding: Binding) => describeBinding(binding).replace(/.* > /, '').replace('…', '');

/** Presses a key that may also have been `alike`. */
export function * pressEither(client: Client, chord: string, alike: string): Task {
	const [taken, other] = [bindingFor(client, chord), bindingFor(client, alike)];
	if (!taken || !other) {
		return yield * pressKey(client, {chord});
	}

	const fact = `This terminal sends ${chord} and ${alike} alike.`;
	if (isFinal(actionOf(taken))) {
		client.menuPath = [];
		yield * showForm({
			title: 'Which Key Did You Press?',
			fields: {key: {kind: 'options', label: '', items: ['&Neither', `&1 ${chord}: ${nameOf(taken)}`, `&2 ${alike}: ${nameOf(other)}`]}},
			note: fact,
			submit: ({key}) => key === 0 ? undefined : pressKey(client, {chord: key === 1 ? chord : alike}),
		});
		return;
	}

	yield * pressKey(client, {chord});
	const action = actionOf(other);
	if (!client.notice && action) {
		client.notify(`${fact} ${nameOf(other)} is ${plainKeyFor(client, action)}.`);
	}
}
