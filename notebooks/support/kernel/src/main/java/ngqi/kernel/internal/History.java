package ngqi.kernel.internal;

import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.request.HistoryRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The cells that this kernel has run, for a console's history. It knows no earlier session. */
final class History {
  private static final int SESSION = 1;

  private record Entry(int number, String input, @Nullable Object output) {}

  private final List<Entry> entries = new ArrayList<>();

  void add(int number, String input, @Nullable Object outputText) {
    entries.add(new Entry(number, input, outputText));
  }

  void answer(Replies replies, Message<HistoryRequest> message) {
    HistoryRequest request = message.getContent();
    List<?> rows =
        select(request).stream()
            .map(
                entry ->
                    List.of(
                        SESSION,
                        entry.number(),
                        request.includeOutput()
                            ? Arrays.asList(entry.input(), entry.output())
                            : entry.input()))
            .toList();
    replies.setBusyDeferIdle();
    replies.reply(replies.message(MessageType.HISTORY_REPLY, Map.of("history", rows)));
  }

  private List<Entry> select(HistoryRequest request) {
    if (request instanceof HistoryRequest.Range range) {
      // Session 0 is the present one, and a stop of 0 is none.
      int stop = range.getStop() > 0 ? range.getStop() : Integer.MAX_VALUE;
      return entries.stream()
          .filter(entry -> range.getSessionIndex() == 0 || range.getSessionIndex() == SESSION)
          .filter(entry -> entry.number() >= range.getStart() && entry.number() < stop)
          .toList();
    }
    if (request instanceof HistoryRequest.Search search) {
      Pattern glob = glob(search.getPattern());
      List<Entry> found = new ArrayList<>();
      for (Entry entry : entries) {
        if (glob.matcher(entry.input()).matches()) {
          found.removeIf(other -> search.filterUnique() && other.input().equals(entry.input()));
          found.add(entry);
        }
      }
      return last(found, search.getMaxReturnLength());
    }
    return last(entries, ((HistoryRequest.Tail) request).getMaxReturnLength());
  }

  private static List<Entry> last(List<Entry> all, int count) {
    return count > 0 ? all.subList(Math.max(0, all.size() - count), all.size()) : all;
  }

  private static Pattern glob(@Nullable String pattern) {
    return Pattern.compile(
        (pattern == null ? "*" : pattern)
            .codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining()),
        Pattern.DOTALL);
  }
}
