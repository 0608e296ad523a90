export type {Code} from './codes.js';
export {elementDefinition, type ElementDefinition} from './elements.js';
export {fieldDefinition, type FieldDefinition} from './fields.js';
