export function Java_Hello_sayHello(): void {
  console.log('Hello from TypeScript!');
}
