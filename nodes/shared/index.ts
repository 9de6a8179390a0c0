// What a product declares itself with. Its hooks may import the rest of `shared` by path.
export type { Alert } from './catalog/alert';
export { Catalog } from './catalog/bind';
export type { FieldLike, FieldSpec } from './catalog/field';
export {
	byQuery,
	equals,
	type FilterLike,
	type FilterSpec,
	has,
	onRows,
	range,
} from './catalog/filter';
export { type Choice, choice, type Id, id } from './catalog/id';
export {
	action,
	create,
	get,
	getAll,
	type OperationSpec,
	remove,
	update,
	upsert,
} from './catalog/operation';
export type { Product } from './catalog/product';
export { type Resource, resource } from './catalog/resource';
export { actionNode } from './editor/action-node';
export { triggerNode } from './editor/trigger-node';
export { type Amendments, Api, type Method } from './facts/api';
export type { ApiFacts } from './facts/types';
export { asArray, getAllAt, getPath, isBlank, isRow, type Row, setPath } from './json';
export { type ColumnLike, type ColumnSpec, idColumn } from './output/columns';
export { emptyField, Problem, refusal } from './problem';
export type { ApiRequest } from './request/api-request';
export { quote } from './request/filter-text';
export { Attachment, type Call } from './run/call';
export type { Advice } from './transport/advice';
export type { Quota } from './transport/pacing';
