import { Api } from '../shared';
import displayvideoFacts from './generated/displayvideo.v4.json';

export const displayvideo = new Api(displayvideoFacts);
