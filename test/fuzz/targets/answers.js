import {Buffer} from 'node:buffer';
import {Answerer, NeedsAnswer, parseAnswers} from '../../../source/replay/answers.js';
import {UserError} from '../../../source/system/user-error.js';
import {column, drive, form} from '../../helpers/dialogs.js';

const controls = column(['TextBox', 'Name'], ['CheckBox', 'Local', 'Local'], ['DropListBox', 'Format', ['Book', 'DVD']], ['OKButton'], ['CancelButton']);

const target = {
	seeds: [Buffer.from('[{"set": {"Name": "Cather", "Local": true, "Format": 1}, "wait": 1, "button": null}, {"set": {"#2": "DVD"}, "button": "OK"}, {"text": "x"}]')],
	run(input) {
		try {
			const answerer = new Answerer({answers: parseAnswers(input.toString(), 'answers.json'), advanceClock: () => undefined});
			const run = drive(form(controls));
			while (run.dialog) {
				run.send(answerer.next(run.dialog));
			}
		} catch (error) {
			if (!(error instanceof UserError || error instanceof NeedsAnswer)) {
				throw error;
			}
		}
	},
};

export default target;
