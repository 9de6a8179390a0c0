import type { ApiFacts, MethodFacts } from '../../../nodes/shared/facts/types';
import type { Grant } from '../auth';
import type { Google } from '../google';
import type { Exchange, Reply, Row } from '../http/messages';
import type { Filter, Operator } from './filter';

/** What a folder under `products/` exports. */
export interface Product {
	apis: Api[];
	/** Seeds data and adds behaviour. Runs when the product is first used after a reset. */
	setUp?(google: Google): void;
}

export interface Api {
	facts: ApiFacts;
	/** For methods whose facts name no scope. */
	scopes?: string[];
	/** Runs before each method. It refuses a call by throwing. */
	guard?(call: Call): void;
	/** Apply to all the API's methods, under each method's own. */
	rules?: Rules;
}

export interface FilterField {
	/** By default, the row's field of the same name. An array matches if any member does. */
	value?(row: Row): unknown;
	operators?: Operator[];
	/** Replaces the comparison altogether. */
	matches?(row: Row, wanted: string, operator: Operator): boolean;
}

/** What the facts do not say about a method. */
export interface Rules {
	defaultPageSize?: number;
	maxPageSize?: number;
	/** Whether a page size above the largest is an error. Otherwise it is clamped. */
	strictPageSize?: boolean;
	/** The reply's field that holds the rows. By default, its first list of objects. */
	listKey?: string;
	/** Added to the facts' `filterFields`. */
	filterFields?: Record<string, FilterField>;
	/** The operators of a filter field that names none. By default, all. */
	operators?: Operator[];
	/** Further rules of grammar. It refuses a filter by throwing. */
	checkFilter?(filter: Filter): void;
	/** Whether the handler has dealt with `filter` itself. */
	ownFilter?: boolean;
	/** Added to the facts' `sortFields`. */
	sortFields?: Record<string, (row: Row) => unknown>;
	defaultOrder?: string;
	/** Hides rows from a list. `filtered` names the fields that the filter mentions. */
	visible?(row: Row, call: Call, filtered: string[]): boolean;
	/** Fields that the facts call required, but that a create may leave out. */
	optional?: string[];
	/** Completes or refuses a row before it is stored. `before` is unset for a create. */
	onWrite?(row: Row, call: Call, before?: Row): void;
}

/** A request that has passed the checks of token, scope, path, query and body. */
export interface Call {
	google: Google;
	facts: ApiFacts;
	method: MethodFacts;
	rules: Rules;
	/** The path's placeholders, decoded. */
	params: Record<string, string>;
	query: Row;
	/** Empty if none was sent. */
	body: Row;
	upload?: Exchange['upload'];
	grant: Grant;
	exchange: Exchange;
	/** The path as the store knows it: `displayvideo/v4/advertisers/1001`, without a `:verb`. */
	address: string;
	/** How an injected fault wants the page distorted. */
	pageFault?: { rows?: number; repeatToken?: boolean };
}

/** `next` runs what the handler replaced: an earlier handler, or the generic behaviour. */
export type Handler = (call: Call, next: () => Row) => Row | Reply | void;
