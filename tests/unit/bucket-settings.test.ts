import { bucketAccess } from '../../src/settings/storage-variables';

const KEYS = { AWS_ACCESS_KEY_ID: 'id', AWS_SECRET_ACCESS_KEY: 'secret' };

test.each([
  [{ TECHDOCS_S3_BUCKET: 'docs' }, 'https://docs.s3.us-east-1.amazonaws.com'],
  [
    { TECHDOCS_S3_BUCKET: 'docs', AWS_DEFAULT_REGION: 'cn-north-1' },
    'https://docs.s3.cn-north-1.amazonaws.com.cn',
  ],
  [
    { TECHDOCS_S3_BUCKET: 'team.docs', AWS_REGION: 'eu-west-1' },
    'https://s3.eu-west-1.amazonaws.com/team.docs',
  ],
  [{ TECHDOCS_S3_BUCKET: 'docs', TECHDOCS_S3_ENDPOINT: 'http://store:9000/' }, 'http://store:9000/docs'],
])('the bucket of %j is at %s', (given, url) => {
  expect(bucketAccess({ ...KEYS, ...given })?.url).toBe(url);
});

test("AWS's variables alone name no bucket", () => {
  expect(bucketAccess({ ...KEYS, AWS_REGION: 'not a region' })).toBeUndefined();
});

test.each([
  [{ ...KEYS, TECHDOCS_S3_ENDPOINT: 'http://store:9000' }, 'TECHDOCS_S3_BUCKET'],
  [{ TECHDOCS_S3_BUCKET: 'docs', AWS_ACCESS_KEY_ID: 'id' }, 'AWS_SECRET_ACCESS_KEY'],
  [{ ...KEYS, TECHDOCS_S3_BUCKET: 'docs', AWS_REGION: 'example.com/' }, 'AWS_REGION'],
])('%j is refused by the name of %s', (given, name) => {
  expect(() => bucketAccess(given)).toThrow(`Check the setting ${name}`);
});
