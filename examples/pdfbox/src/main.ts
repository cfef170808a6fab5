import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { startJvm } from '@bbmc/general';
import { Loader } from '../generated/types/org.apache.pdfbox.js';
import { PDRectangle } from '../generated/types/org.apache.pdfbox.pdmodel.common.js';
import { PDType1Font, Standard14Fonts } from '../generated/types/org.apache.pdfbox.pdmodel.font.js';
import { PDDocument, PDPage, PDPageContentStream } from '../generated/types/org.apache.pdfbox.pdmodel.js';
import { PDFTextStripper, type TextPosition } from '../generated/types/org.apache.pdfbox.text.js';

startJvm({
  classpath: [fileURLToPath(new URL('../generated/lib/*', import.meta.url))],
  options: ['-Djava.awt.headless=true'],
});

const HEADING_SIZE = 24;

function write(file: string, title: string, pages: [heading: string, text: string][]): void {
  using document = new PDDocument();
  document.getDocumentInformation().setTitle(title);
  const font = new PDType1Font(Standard14Fonts.FontName.HELVETICA);
  for (const [heading, text] of pages) {
    const page = new PDPage(PDRectangle.A4);
    document.addPage(page);
    using content = new PDPageContentStream(document, page);
    content.beginText();
    content.newLineAtOffset(72, page.getMediaBox().getHeight() - 72.5);
    content.setFont(font, HEADING_SIZE);
    content.showText(heading);
    content.newLineAtOffset(0, -36);
    content.setFont(font, 10.8);
    content.showText(text);
    content.endText();
  }
  document.save(file);
}

/** Overrides a protected method, to mark the lines that are set large. */
class Outliner extends PDFTextStripper {
  override writeString(text: string | null, positions?: Iterable<TextPosition> | null): void {
    // One function overrides every overload of its name.
    const [first] = positions ?? [];
    const isHeading = first?.getFontSizeInPt() === HEADING_SIZE;
    super.writeString(isHeading ? `# ${text} (page ${this.getCurrentPageNo()})` : text);
  }
}

const file = process.argv[2] ?? 'menu.pdf';
write(file, 'Café menu', [
  ['Drinks', 'Café crème, 3.50 €'],
  ['Desserts', 'Crêpes (two), 6 €'],
]);

// A Buffer is a byte[].
using document = Loader.loadPDF(await readFile(file));
console.log(`${document.getDocumentInformation().getTitle()}, ${document.getNumberOfPages()} pages`);
console.log(new Outliner().getText(document).trim());
