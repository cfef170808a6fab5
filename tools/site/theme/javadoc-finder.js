import { useData } from 'vitepress';
import { defineComponent, h, onMounted, ref, watch } from 'vue';

const MOST_ROWS = 50;

/** The classes that have every word, with an exact name first and then the shortest. */
function matches(classes, query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return classes;
  const rank = ({ name }) => name.length + (name.toLowerCase().startsWith(words[0]) ? 0 : 1000);
  return classes
    .filter(({ name, javaName }) => words.every((word) => `${name} ${javaName}`.toLowerCase().includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}

function row({ name, specifier, javaName, url }) {
  return h('li', { key: javaName }, [
    url ? h('a', { href: url, target: '_blank', rel: 'noreferrer' }, name) : h('strong', name),
    ' from ',
    h('code', specifier),
    h('small', javaName),
  ]);
}

export default defineComponent({
  props: { classes: Array },
  setup(props) {
    const query = ref('');
    // The site's search leads here with a class's name after the #.
    const { hash } = useData();
    onMounted(() =>
      watch(hash, () => (query.value = /^#([A-Z]\w*)$/.exec(hash.value)?.[1] ?? ''), { immediate: true }),
    );

    return () => {
      const found = matches(props.classes, query.value);
      const shown = found.slice(0, MOST_ROWS);
      return h('div', { class: 'finder' }, [
        h('input', {
          type: 'search',
          placeholder: 'BlockBreakEvent',
          'aria-label': 'Name of a class',
          spellcheck: false,
          value: query.value,
          onInput: (event) => (query.value = event.target.value),
        }),
        h('p', { role: 'status' }, found.length > 0 ? `${shown.length} of ${found.length}` : 'No class has that name.'),
        h('ul', shown.map(row)),
      ]);
    };
  },
});
