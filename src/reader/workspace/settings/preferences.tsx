import type { VNode } from 'preact';
import { hub, may } from '../../core/hub';
import { toast } from '../../core/toast';
import { useLoad } from '../../core/use-load';
import { Field, Form, type Fields } from '../../ui/form';
import { Loaded } from '../../ui/states';

export function Preferences(): VNode {
  const load = useLoad(() => hub.call('GET /api/user/settings'), []);
  async function save(field: Fields): Promise<void> {
    const body = {
      searchHistory: field('searchHistory') ? field('searchHistory') === 'true' : null,
      minSimilarity: field('minSimilarity') ? Number(field('minSimilarity')) : null,
      ...(may('Collections.Manage') && { language: field('language').trim() || null }),
    };
    load.set(await hub.call('PUT /api/user/settings', { body }));
    toast('Settings saved');
  }
  return (
    <Loaded from={load}>
      {({ own, inherited }) => (
        <div class="preferences">
          <Form submit="Save" onSubmit={save}>
            <Field label="Search history">
              <select name="searchHistory">
                <option value="">Default ({inherited.searchHistory ? 'kept' : 'not kept'})</option>
                <option value="true" selected={own.searchHistory === true}>
                  Keep my searches
                </option>
                <option value="false" selected={own.searchHistory === false}>
                  Do not keep my searches
                </option>
              </select>
            </Field>
            <Field
              label="Least similarity"
              hint="From 0 to 1. A page that has none of your words must be this close in meaning to be found."
            >
              <input
                name="minSimilarity"
                type="number"
                min={0}
                max={1}
                step="any"
                placeholder={`Default (${inherited.minSimilarity})`}
                defaultValue={own.minSimilarity?.toString()}
              />
            </Field>
            {may('Collections.Manage') && (
              <Field label="Language of new collections" hint="A code such as en, de or zh-CN.">
                <input
                  name="language"
                  placeholder={`Default (${inherited.language})`}
                  defaultValue={own.language}
                />
              </Field>
            )}
          </Form>
        </div>
      )}
    </Loaded>
  );
}
