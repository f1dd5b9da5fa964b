package ngqi.kernel.internal;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellHandler;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageContext;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.lang.reflect.Field;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.zeromq.ZMQ;

/** IJava's connection to Jupyter, with the project's {@link Replies} and an end for Run All. */
final class Connection extends JupyterConnection {
  private static final long QUIET_NANOS = 100_000_000;

  /** IJava would read a field that a request leaves out as false. */
  private static final class RequestWithDefaults extends ExecuteRequest {
    RequestWithDefaults() {
      super("", false, true, Map.of(), true, true);
    }
  }

  Connection(KernelConnectionProperties properties)
      throws GeneralSecurityException, ReflectiveOperationException {
    super(properties);
    Field content = MessageType.class.getDeclaredField("contentType");
    content.setAccessible(true);
    content.set(MessageType.EXECUTE_REQUEST, RequestWithDefaults.class);
  }

  @Override
  public Replies prepareReplyEnv(ShellChannel channel, MessageContext request) {
    return new Replies(channel, stdin, iopub, request);
  }

  boolean hasWaitingRequests() {
    return (shell.getEvents() & ZMQ.Poller.POLLIN) != 0;
  }

  /**
   * Run All sends every cell at once, and leaves it to the kernel to drop those after a failure.
   * The queue is emptied before the failed cell is answered, so what is sent after that runs.
   */
  void abortWaitingCells(Replies failed) {
    List<Message<?>> waiting = new ArrayList<>();
    int before;
    do {
      before = waiting.size();
      LockSupport.parkNanos(QUIET_NANOS);
      while (hasWaitingRequests()) {
        waiting.add(shell.readMessage());
      }
    } while (waiting.size() > before);
    failed.resolveDeferrals();
    waiting.forEach(this::answer);
  }

  private <T> void answer(Message<T> request) {
    Replies replies = prepareReplyEnv(shell, request);
    ShellHandler<T> handler = getHandler(request.getHeader().getType());
    if (request.getContent() instanceof ExecuteRequest) {
      replies.setBusyDeferIdle();
      replies.reply(replies.message(MessageType.EXECUTE_REPLY, Map.of("status", "aborted")));
    } else if (handler != null) {
      handler.handle(replies, request);
    }
    replies.resolveDeferrals();
  }
}
