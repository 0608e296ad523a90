export {appendRecords} from './append.js';
export {
	formatOfPath, isTextFormat, parseFormat, type FileFormat,
} from './file-format.js';
export type {DamagedItem, ReadItem, RecordItem} from './read-item.js';
export {openRecords, parseRecords, type RecordReader} from './reader.js';
export {formatRecords, sourceBytes} from './record-encoder.js';
export {UnwritableRecordError} from './unwritable-record-error.js';
export {wholeFile, type WholeFile} from './whole-file.js';
export {createRecordWriter, type RecordWriter} from './writer.js';
