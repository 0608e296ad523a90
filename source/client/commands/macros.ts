import {parseChord} from '../profile/chords.js';
import {defaultSettings} from '../profile/settings.js';
import {Refusal} from '../state/refusal.js';
import {command, type CommandGroup} from './command.js';

export const macroCommands = {
	title: 'Macros, keys and profiles',
	commands: [
		command({
			name: 'RunMacro',
			parameters: ['name: name'],
			help: 'Runs `Book!Macro`, with globals of its own. An error that it does not trap becomes the caller\'s.',
			* run(client, name) {
				yield * client.engine.runMacro(client, client.engine.findMacro(name, client.runningMacros.at(-1)));
				return true;
			},
		}),
		command({
			name: 'AssignMacroToKey',
			parameters: ['key: name', 'name: name', 'overwrite?: boolean'],
			help: 'Puts a macro on a key, in the profile. A key in use is kept unless overwrite is True.',
			run(client, key, name, overwrites) {
				const chord = parseChord(key);
				const macro = client.engine.findMacro(name, client.runningMacros.at(-1));
				if (!overwrites && client.engine.bindingFor(client, chord)) {
					return false;
				}

				client.profile.update(settings => {
					settings.keys[chord] = {kind: 'macro', value: macro.name};
				});
				client.report('key-assigned', `${chord}: ${macro.name}`);
				return true;
			},
		}),
		command({
			name: 'SendKeys',
			parameters: ['keys: name', 'wait?: boolean'],
			help: 'Presses keys, through the keymap and the menus: `+` Shift, `^` Ctrl, `%` Alt, `{F5}`, `{UP 3}`. It always waits.',
			returns: 'Nothing',
			run: (client, keys) => client.engine.sendKeys(client, keys),
		}),
		command({
			name: 'LoadProfile',
			parameters: ['name: name'],
			help: 'Switches to a named profile, with its options and keys, and logs off. A new name makes a profile of the default options.',
			run(client, name) {
				const isNew = client.profile.create(name);
				if (!client.profile.load(name)) {
					throw new Refusal(`"${name}" cannot name a profile.`);
				}

				if (isNew) {
					client.profile.update(settings => {
						Object.assign(settings, defaultSettings());
					});
				}

				client.isOnline = false;
				client.fixedFieldPosition = client.profile.settings.fixedFieldPosition;
				client.report('profile-loaded', client.profile.name);
				return true;
			},
		}),
	],
} satisfies CommandGroup;
