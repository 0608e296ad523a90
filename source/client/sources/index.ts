export {searchKeys} from './batch-search.js';
export {fetchAuthoritiesFor} from './headings.js';
export {searchForMacro, searchSource} from './searching.js';
export {databaseToSearch, sourceToSearch} from './places.js';
export {readKeys} from '../../remote/batch/key-file.js';
export {defaultMatchLimit} from '../../remote/batch/key-batch.js';
