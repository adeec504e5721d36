import type { ReactNode } from 'react';
import { api } from '../../../panel/api/client';
import { useOnce } from '../../../panel/api/queries';
import { Card } from '../../../panel/components/Card';
import { Loaded } from '../../../panel/components/states';
import type { ReviewCardProps } from '../../../panel/slots';
import { Findings } from './Findings';

export function QualityCard({ item: { id, version, markdown }, changedLines }: ReviewCardProps): ReactNode {
  const quality = useOnce(`${id} ${version}`, () =>
    api.call('POST /api/assist/quality', { body: { itemId: id, markdown } }),
  );
  return (
    <Card title="Quality" count={quality.data?.findings.length}>
      <Loaded query={quality}>{(result) => <Findings result={result} first={changedLines} />}</Loaded>
      {quality.data?.degraded && (
        <p className="hub-muted hub-small">Only the built-in checks ran. {quality.data.degraded}</p>
      )}
    </Card>
  );
}
