import type { FunctionComponent, VNode } from 'preact';
import { useLoad } from '../core/use-load';
import { Failure, Loading } from './states';

/** A component whose code is fetched when it is first shown. */
export function lazy<P extends object>(fetchCode: () => Promise<FunctionComponent<P>>): FunctionComponent<P> {
  let Component: FunctionComponent<P> | undefined;
  return function Lazy(props: P): VNode {
    const { error } = useLoad(async () => void (Component ??= await fetchCode()), []);
    if (Component) return <Component {...props} />;
    // After an upgrade the old files are gone, and only a reload learns the new names.
    return error === undefined ? <Loading /> : <Failure error={error} retry={() => location.reload()} />;
  };
}
