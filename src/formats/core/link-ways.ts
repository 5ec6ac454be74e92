// Which way a link leads, as its attributes say.
import { Way } from '../../graph/graph';
import { saysOneWay } from './link-ids';

const STATING_KEYS = ['directed', 'dirflag', 'oneway'];
/** The keys of the titles that `wayStated` asks for. The further ones only speak where `oneway` is blank. */
export const WAY_KEYS = [...STATING_KEYS, 'junction', 'highway'];

export const statesWay = (key: string): boolean => STATING_KEYS.includes(key);

/** `valueOf` gives undefined for an attribute that no link has, and '' where this one lacks it. */
export function wayStated(valueOf: (key: string) => string | undefined): Way {
  const [directed, flag, oneWay] = [valueOf('directed') ?? '', valueOf('dirflag'), valueOf('oneway')];
  if (/^(?:0|false|no|f)$/i.test(directed)) return Way.Both;
  if (flag === '-1') return Way.Backward;
  if (flag === '1' || saysOneWay('directed', directed)) return Way.Forward;
  if (flag === '0') return Way.Both;
  if (oneWay === undefined) return Way.Forward;
  if (oneWay === '')
    return valueOf('junction') === 'roundabout' || valueOf('highway') === 'motorway' ? Way.Forward : Way.Both;
  // Geofabrik's extracts have F, T and B, while a database's t and f are true and false. Esri's have FT and TF.
  if (oneWay === 'T' || /^(?:-1|reverse|tf)$/i.test(oneWay)) return Way.Backward;
  return oneWay === 'F' || /^(?:yes|y|true|t|1|ft)$/i.test(oneWay) ? Way.Forward : Way.Both;
}
