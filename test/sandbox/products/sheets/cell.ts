/** What Sheets makes of a value, in a spreadsheet with the United States locale. */
export type Value = string | number | boolean;

export interface Cell {
	value: Value;
	formula?: string;
	/** How a date is shown. Its value counts days. */
	date?: string;
}

export interface Rendering {
	valueRenderOption?: string;
	dateTimeRenderOption?: string;
}

const DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DIGITS_KEPT = 15;
const NUMBER = /^[+-]?((\d{1,3}(,\d{3})+|\d+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const DATE = /^(\d{4}-\d\d-\d\d)(?: (\d\d:\d\d(?::\d\d)?))?$/;
const ARITHMETIC = /^[+-]?\d+(\.\d+)?([-+*/]\d+(\.\d+)?)*$/;

const rounded = (number: number) => Number(number.toPrecision(DIGITS_KEPT));

function productOf(term: string): number {
	const [first, ...rest] = term.split(/(?=[*/])/);
	return rest.reduce(
		(product, step) => product * Number(step.slice(1)) ** (step[0] === '/' ? -1 : 1),
		Number(first),
	);
}

/** Only arithmetic without brackets is worked out. Any other formula shows an error. */
function resultOf(formula: string): Value {
	const source = formula.replace(/^=|\s/g, '');
	if (!ARITHMETIC.test(source)) return '#ERROR!';
	const sum = source.split(/(?=[+-])/).reduce((total, term) => total + productOf(term), 0);
	return Number.isFinite(sum) ? rounded(sum) : '#DIV/0!';
}

/** Text as if it were typed, which is what `USER_ENTERED` means. */
export function typed(text: string): Cell {
	const trimmed = text.trim();
	if (text.startsWith("'")) return { value: text.slice(1) };
	if (NUMBER.test(trimmed)) return { value: rounded(Number(trimmed.replaceAll(',', ''))) };
	if (/^[=+]./s.test(text)) return { value: resultOf(text), formula: text };
	if (/^(true|false)$/i.test(trimmed)) return { value: trimmed.toLowerCase() === 'true' };
	const [, day, time = '00:00'] = DATE.exec(trimmed) ?? [];
	const days = (Date.parse(`${day}T${time}Z`) - DAY_ZERO) / DAY;
	return day && !Number.isNaN(days) ? { value: days, date: trimmed } : { value: text };
}

function formatted({ value, date }: Cell): string {
	if (typeof value === 'boolean') return String(value).toUpperCase();
	if (typeof value === 'string' || date) return date ?? String(value);
	const isLong = Math.abs(value) >= 10 ** DIGITS_KEPT;
	return isLong ? value.toExponential(5).toUpperCase() : String(value);
}

export function rendered(cell: Cell, rendering: Rendering): Value {
	const { valueRenderOption = 'FORMATTED_VALUE', dateTimeRenderOption } = rendering;
	if (valueRenderOption === 'FORMATTED_VALUE') return formatted(cell);
	if (valueRenderOption === 'FORMULA' && cell.formula) return cell.formula;
	return (dateTimeRenderOption === 'FORMATTED_STRING' && cell.date) || cell.value;
}
