// Replays the moments that links, bookmarks and lessons ask for.

import { countText } from "../../debugger/count-text.ts";
import { showToast } from "../ui/toast.ts";
import { type MomentRequest, useMoment } from "../workspace/moment.ts";
import { pause, place } from "./conductor.ts";
import { lifecycle } from "./lifecycle.ts";
import { useDebugger } from "./store.ts";

async function fulfil({ moment, settle }: MomentRequest): Promise<void> {
  lifecycle.send({ type: "interrupted" });
  const ending = await place({ command: { kind: "seek", step: moment.step }, afresh: moment });
  if (ending !== "done") return settle(ending);
  const reached = useDebugger.getState().report?.step ?? 0;
  if (reached >= moment.step) return settle("reached");
  const [end, goal] = [reached, moment.step].map(countText);
  const message = `That moment is at step ${goal}, but this run ends at step ${end}. The program may have been edited since.`;
  showToast({ message, tone: "error", aboutProject: true });
  settle("failed");
}

let served: MomentRequest | undefined;

function follow(): void {
  const { request } = useMoment.getState();
  if (request === served) return;
  const [wasServing, own] = [served !== undefined, request];
  served = request;
  if (request ?? wasServing) pause();
  if (!own) return;
  const settle: MomentRequest["settle"] = (outcome) => {
    // Its end must not pass for a withdrawal, which would pause whatever has been ordered since.
    if (served === own) served = undefined;
    own.settle(outcome);
  };
  void fulfil({ moment: own.moment, settle });
}

useMoment.subscribe(follow);
follow();
