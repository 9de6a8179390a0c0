// What inventory sources and guaranteed orders have in common.
import { equals, type FieldSpec } from '../../../shared';
import { enumOptions } from '../../../shared/editor/labels';
import { fieldAt } from '../../../shared/facts/fields';
import { folded } from '../../../shared/values/enums';
import { displayvideo } from '../../api';

/** The exchanges that do not write their names with one capital a word. */
const BRANDS =
	'AdMost GBID,AdsMOGO,AdsWizz,AJA,AppLovin,AppLovin GBID,AppNexus,BidSwitch,BrightRoll,BrightRoll Display,Chartboost GBID,DAX,FreeWheel,Fyber GBID,GumGum,i-mobile,iBillboard,InMobi,JCD,Media.net,MicroAd,MoPub,ONE by AOL Display,ONE by AOL Mobile,ONE by AOL Video,OpenX,Platform ID,Platform One,PubMatic,PulsePoint,RevenueMax,SmartRTB,SmartStream TV,SpotXchange,Teads TV,TopOn GBID,TripleLift,TVN,Unity GBID,UnrulyX';

function exchangeLabels(): Record<string, string> {
	const brands = new Map(BRANDS.split(',').map((brand) => [folded(brand), brand]));
	const { values } = fieldAt(displayvideo.schema('GuaranteedOrder'), 'exchange')!;
	const options = enumOptions(values!).toSorted((a, b) => (a.value < b.value ? -1 : 1));
	return Object.fromEntries(
		options.map(({ name, value }) => [value, brands.get(folded(name)) ?? name]),
	);
}

const EXCHANGES = exchangeLabels();

export const EXCHANGE: FieldSpec = {
	path: 'exchange',
	values: EXCHANGES,
	default: 'EXCHANGE_GOOGLE_AD_MANAGER',
};

export const EXCHANGE_FILTER = equals('exchange', { values: EXCHANGES });

export const DEAL_STATUSES = [
	'ENTITY_STATUS_ACTIVE',
	'ENTITY_STATUS_PAUSED',
	'ENTITY_STATUS_ARCHIVED',
];

const STATUS = { name: 'entityStatus', label: 'Status', values: DEAL_STATUSES };

export const STATUS_FILTER = equals('status.entityStatus', {
	...STATUS,
	description: 'Without this filter, Google leaves out what is archived',
});

export const STATUS_FIELDS: FieldSpec[] = [
	{ path: 'status.entityStatus', ...STATUS },
	{
		path: 'status.entityPauseReason',
		name: 'pauseReason',
		label: 'Pause Reason',
		description: 'A note of up to 100 characters, for when the status is Paused',
	},
];
