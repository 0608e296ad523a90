import type * as Saxes from 'saxes';
import {lazyModule} from '../../../system/lazy.js';
import {subfieldMark, type Field} from '../../record.js';
import {DamagedRecordError, type Reading} from '../read-item.js';
import {quote, withLeader} from './syntax.js';

const saxes = lazyModule<typeof Saxes>('saxes');

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

class RecordBuilder {
	leader: string | undefined;
	readonly fields: Field[] = [];
	private tag = '';
	private content = '';
	private isInText = false;

	open({name, attributes}: Saxes.SaxesTagPlain): void {
		const element = localName(name);
		const attribute = (key: string, length: number, fallback = '') => {
			const value = (attributes[key] ?? '').padEnd(fallback.length);
			if (value.length !== length) {
				throw new DamagedRecordError(`a ${element} has ${key}=${quote(value)}, which should be ${length === 1 ? 'one character' : 'three characters'}`);
			}

			return value;
		};

		switch (element) {
			case 'subfield': {
				this.content += subfieldMark + attribute('code', 1);

				break;
			}

			case 'datafield':
			case 'controlfield': {
				this.tag = attribute('tag', 3);
				this.content = element === 'datafield' ? attribute('ind1', 1, ' ') + attribute('ind2', 1, ' ') : '';

				break;
			}

			case 'leader': {
				this.content = '';

				break;
			}

			default: {
				return;
			}
		}

		this.isInText = element !== 'datafield';
	}

	addText(text: string): void {
		if (this.isInText) {
			this.content += text;
		} else if (this.tag && text.trim()) {
			throw new DamagedRecordError(`field ${this.tag} has the text ${quote(text.trim())} outside its subfields`);
		}
	}

	close(name: string): void {
		const element = localName(name);
		if (element === 'leader') {
			this.leader = this.content.includes('\n') ? this.content.trim() : this.content;
		} else if (element === 'datafield' || element === 'controlfield') {
			this.fields.push({tag: this.tag, content: this.content});
			this.tag = '';
		} else if (element !== 'subfield') {
			return;
		}

		this.isInText = false;
	}
}

/** Reads one `record` element, in any namespace or none. */
export function parseXmlRecord(text: string): Reading {
	const builder = new RecordBuilder();
	const parser = new (saxes().SaxesParser)();
	parser.on('opentag', tag => {
		builder.open(tag);
	});
	parser.on('closetag', ({name}) => {
		builder.close(name);
	});
	for (const event of ['text', 'cdata'] as const) {
		parser.on(event, part => {
			builder.addText(part);
		});
	}

	parser.on('error', ({message}) => {
		throw new DamagedRecordError(`the XML is ill-formed at line ${parser.line} of the record: ${message.replaceAll(/^\d+:\d+: |\.$/g, '')}`);
	});
	parser.write(text).close();
	return withLeader(builder.leader, builder.fields);
}
