package bbmc.bukkit;

import com.mojang.brigadier.context.CommandContext;
import com.mojang.brigadier.suggestion.SuggestionProvider;
import com.mojang.brigadier.suggestion.Suggestions;
import com.mojang.brigadier.suggestion.SuggestionsBuilder;
import io.papermc.paper.command.brigadier.CommandSourceStack;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Lets a client wait for a command's async suggestions, which Bukkit's tabComplete cannot. They still go through Paper's
 * own provider, which shows them to other plugins in a TabCompleteEvent.
 */
public final class LateSuggestions implements SuggestionProvider<CommandSourceStack> {
    private static final int LONGEST_WAIT_SECONDS = 5;

    private final ScriptCommand command;
    private final String label;
    private final SuggestionProvider<CommandSourceStack> usual;

    public LateSuggestions(ScriptCommand command, String label, SuggestionProvider<CommandSourceStack> usual) {
        this.command = command;
        this.label = label;
        this.usual = usual;
    }

    @Override
    public CompletableFuture<Suggestions> getSuggestions(
            CommandContext<CommandSourceStack> context, SuggestionsBuilder builder) {
        if (!command.mayCallHandler()) return usual.getSuggestions(context, builder);
        String[] args = builder.getRemaining().split(" ", -1);
        return command.ask(context.getSource().getSender(), label, args)
                .whole()
                .thenCompose(words -> command.offering(words, () -> usual.getSuggestions(context, builder)))
                .completeOnTimeout(builder.build(), LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
    }
}
