import { fileURLToPath } from 'node:url';
import { startJvm } from '@bbmc/general';
import { Analyzer, LowerCaseFilter, TokenFilter } from '../generated/types/org.apache.lucene.analysis.js';
import { StandardTokenizer } from '../generated/types/org.apache.lucene.analysis.standard.js';
import { CharTermAttribute } from '../generated/types/org.apache.lucene.analysis.tokenattributes.js';
import { Document, Field, IntPoint, StoredField, TextField } from '../generated/types/org.apache.lucene.document.js';
import { DirectoryReader, IndexWriter, IndexWriterConfig } from '../generated/types/org.apache.lucene.index.js';
import { ParseException, QueryParser } from '../generated/types/org.apache.lucene.queryparser.classic.js';
import { IndexSearcher, type Query } from '../generated/types/org.apache.lucene.search.js';
import { ByteBuffersDirectory } from '../generated/types/org.apache.lucene.store.js';

startJvm({ classpath: [fileURLToPath(new URL('../generated/lib/*', import.meta.url))] });

/** A real Java subclass, which Lucene calls for each word. */
class WithoutAccents extends TokenFilter {
  readonly term = this.addAttribute(CharTermAttribute);

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const plain = this.term.toString().normalize('NFD').replace(/\p{M}/gu, '');
    this.term.setEmpty().append(plain);
    return true;
  }
}

class PlainAnalyzer extends Analyzer {
  override createComponents() {
    const words = new StandardTokenizer();
    return new Analyzer.TokenStreamComponents(words, new WithoutAccents(new LowerCaseFilter(words)));
  }
}

const recipes = [
  { title: 'Crème brûlée', minutes: 70, text: 'Bake cream, eggs and sugar, then burn more sugar on top.' },
  { title: 'Crêpes', minutes: 20, text: 'Fry a thin batter of flour, milk and eggs, and add sugar.' },
  { title: 'Jalapeño salsa', minutes: 10, text: 'Chop tomatoes, onion and a jalapeño.' },
];

using analyzer = new PlainAnalyzer();
using directory = new ByteBuffersDirectory();
{
  using writer = new IndexWriter(directory, new IndexWriterConfig(analyzer));
  for (const { title, minutes, text } of recipes) {
    const document = new Document();
    document.add(new TextField('title', title, Field.Store.YES));
    document.add(new TextField('text', text, Field.Store.NO));
    document.add(new IntPoint('minutes', minutes));
    document.add(new StoredField('minutes', minutes));
    writer.addDocument(document);
  }
}

using reader = DirectoryReader.open(directory);
const searcher = new IndexSearcher(reader);
const parser = new QueryParser('text', analyzer);

function show(label: string, query: Query): void {
  const found = searcher.search(query, 10).scoreDocs.map((hit) => searcher.storedFields().document(hit.doc));
  const titles = found.map((document) => `${document.get('title')} (${document.get('minutes')} min)`);
  console.log(`${label}: ${titles.join(', ') || 'nothing'}`);
}

for (const text of process.argv.length > 2 ? process.argv.slice(2) : ['sugar', 'title:creme']) {
  try {
    show(text, parser.parse(text));
  } catch (error) {
    if (!(error instanceof ParseException)) throw error;
    console.log(`${text}: not a query`);
  }
}
show('within half an hour', IntPoint.newRangeQuery('minutes', 0, 30));
