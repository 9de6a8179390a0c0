import { Api } from '../shared';
import { buying } from './amendments/buying';
import { library } from './amendments/library';
import { reporting } from './amendments/reporting';
import displayvideoFacts from './generated/displayvideo.v4.json';

export const displayvideo = new Api(displayvideoFacts, buying, library, reporting);
