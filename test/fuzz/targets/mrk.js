import {Buffer} from 'node:buffer';
import {readAndRewrite} from '../../marc/fuzz-reader.js';
import {sampleFile} from '../../marc/sample-records.js';

const target = {seeds: [sampleFile('mrk'), Buffer.from('=LDR  00000nam  2200000 i 4500\r\n=245  00$aCaf{acute}e {U+4E2D}\r\n=880  00$a{esc}(NDA{esc}(B &#x2014;\r\n')], run: readAndRewrite};

export default target;
