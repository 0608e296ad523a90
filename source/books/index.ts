export {
	booksBelow, type Book, type Fault, type Macro,
} from './book.js';
export {MacroLibrary, type LibraryOptions, type MacroSet} from './macro-library.js';
export {
	copyMacro, createBook, deleteBook, deleteMacro, describeMacro, moveMacro, renameBook, renameMacro, saveMacro, saveSource,
} from './organizer.js';
export {extractBook, packFolder, type Transfer} from './transfer.js';
