package bbmc.mockbukkit;

import bbmc.sim.ServerThread;
import bbmc.sim.inventory.Stacks;
import io.papermc.paper.entity.TeleportFlag;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.entity.Entity;
import org.bukkit.event.player.PlayerTeleportEvent;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryHolder;
import org.bukkit.inventory.ItemStack;
import org.mockbukkit.mockbukkit.entity.PlayerMockFactory;
import org.mockbukkit.mockbukkit.inventory.RecipeType;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * New bodies for methods of MockBukkit's base classes, whose subclasses are too many to extend. Each public method here
 * replaces the one of its name and its other parameters.
 */
public final class Patches {
    private Patches() {}

    public static CompletableFuture<Boolean> teleportAsync(
            Entity entity, Location target, PlayerTeleportEvent.TeleportCause cause, TeleportFlag[] flags) {
        Location copy = target.clone();
        return ServerThread.supply(() -> entity.teleport(copy, cause, flags));
    }

    /** MockBukkit's own fills armour slots, and takes an empty slot before a stack with room. */
    public static HashMap<Integer, ItemStack> addItem(Inventory inventory, ItemStack[] items) {
        return Stacks.add(inventory, items);
    }

    public static int firstEmpty(Inventory inventory) {
        return Arrays.asList(inventory.getStorageContents()).indexOf(null);
    }

    /** MockBukkit's own asks for exactly that many. */
    public static boolean contains(Inventory inventory, Material material, int amount) {
        return Stacks.total(inventory, item -> item.getType() == material) >= amount;
    }

    public static InventoryHolder getHolder(Inventory inventory, boolean snapshot) {
        return inventory.getHolder();
    }

    /** Call it before anything loads those classes. */
    static void apply() throws IOException, IllegalAccessException {
        define("EntityMock", Entity.class, PlayerMockFactory.class);
        define("InventoryMock", Inventory.class, RecipeType.class);
    }

    /** @param neighbour any other class of the same package */
    private static void define(String name, Class<?> receiver, Class<?> neighbour)
            throws IOException, IllegalAccessException {
        Set<String> replacements = Stream.of(Patches.class.getMethods())
                .map(each -> each.getName() + Type.getMethodDescriptor(each))
                .collect(Collectors.toSet());
        ClassReader reader = new ClassReader(neighbour.getPackageName() + "." + name);
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String method, String descriptor, String signature, String[] thrown) {
                        // This overload is not in the API, and a plugin's addItem(item) would get its result in place
                        // of a map.
                        if (method.equals("addItem") && !descriptor.startsWith("([")) return null;
                        MethodVisitor code = super.visitMethod(access, method, descriptor, signature, thrown);
                        String withReceiver = "(" + Type.getDescriptor(receiver) + descriptor.substring(1);
                        if (!replacements.contains(method + withReceiver)) return code;
                        int slot = 0;
                        for (Type each : Type.getArgumentTypes(withReceiver))
                            code.visitVarInsn(each.getOpcode(Opcodes.ILOAD), slot++);
                        code.visitMethodInsn(
                                Opcodes.INVOKESTATIC, Type.getInternalName(Patches.class), method, withReceiver, false);
                        code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
                        code.visitMaxs(0, 0);
                        return null;
                    }
                },
                0);
        MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(writer.toByteArray());
    }
}
