import { fileURLToPath } from 'node:url';
import { callAsync, startJvm } from '@bbmc/general';
import { JavaBigDecimal } from '@bbmc/java/math';
import { JavaLocalDate } from '@bbmc/java/time';
import {
  DriverManager,
  type ResultSet,
  SQLIntegrityConstraintViolationException,
} from '../generated/types/java.sql.js';

startJvm({ classpath: [fileURLToPath(new URL('../generated/lib/*', import.meta.url))] });

// DriverManager finds H2 on the class path by itself.
using connection = DriverManager.getConnection(process.argv[2] ?? 'jdbc:h2:mem:shop');
using statement = connection.createStatement();
statement.execute(`CREATE TABLE IF NOT EXISTS orders (
  id BIGINT PRIMARY KEY, customer VARCHAR, price DECIMAL(30, 2), placed DATE, receipt VARBINARY)`);

using insert = connection.prepareStatement('INSERT INTO orders VALUES (?, ?, ?, ?, ?)');

/** Adds all the orders or none. */
function addOrders(orders: [id: bigint, customer: string, price: string, receipt?: Uint8Array][]): void {
  connection.setAutoCommit(false);
  try {
    for (const [id, customer, price, receipt] of orders) {
      insert.setLong(1, id);
      insert.setString(2, customer);
      insert.setBigDecimal(3, new JavaBigDecimal(price));
      insert.setObject(4, JavaLocalDate.of(2024, 2, 29));
      insert.setBytes(5, receipt ?? null);
      insert.executeUpdate();
    }
    connection.commit();
    console.log(`Added ${orders.length} orders`);
  } catch (error) {
    connection.rollback();
    if (!(error instanceof SQLIntegrityConstraintViolationException)) throw error;
    console.log('Rolled back, because an id was taken');
  } finally {
    connection.setAutoCommit(true);
  }
}

addOrders([
  [1n, 'Zoë 🌍', '19.99', Buffer.from([0, 127, 255])],
  [9_007_199_254_740_993n, '山田', '12345678901234567890.01'],
]);
addOrders([
  [2n, 'Ann', '5'],
  [1n, 'Again', '5'],
]);

using rows = statement.executeQuery('SELECT * FROM orders ORDER BY id');
while (rows.next()) {
  const receipt = rows.getBytes('receipt');
  const placed = rows.getObject('placed', JavaLocalDate);
  const hex = receipt === null ? 'no receipt' : Buffer.from(receipt).toString('hex');
  console.log(`${rows.getLong('id')} | ${rows.getString('customer')} | ${placed.getDayOfWeek()} | ${hex}`);
}

// A slow query can run on a Java thread, and leave the event loop free.
using total: ResultSet = await callAsync(statement, 'executeQuery', 'SELECT SUM(price) FROM orders');
total.next();
console.log(`Total ${total.getBigDecimal(1).toPlainString()}`);
