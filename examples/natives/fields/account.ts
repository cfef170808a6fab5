import type { JavaObject, SharedJNIEnv } from '@bbmc/general';

/** As in JNI, the environment names members by descriptor, and reaches private ones. */
export function Java_Account_deposit(env: SharedJNIEnv, self: JavaObject, amount: bigint): void {
  const balance = env.getField(self, 'balance', 'J') as bigint;
  env.setField(self, 'balance', 'J', balance + amount);
  env.callMethod(self, 'changed', '(Ljava/lang/String;)V', ['a deposit']);
}
