export { type FolderSaveOptions, type FolderSink, folderSink } from './folder-sink';
