import type { ReactNode } from "react";
import { usePage } from "../app/page.ts";
import { leaveStage, useClassroom } from "./classroom.ts";
import { LessonList } from "./LessonList.tsx";
import { LessonView } from "./LessonView.tsx";
import "./lessons.css";

usePage.subscribe((now, before) => before.sidePane === "lessons" && now.sidePane !== "lessons" && leaveStage());

export default function LessonsPane(): ReactNode {
  const entry = useClassroom((classroom) => classroom.entry);
  return entry ? <LessonView key={entry.source} entry={entry} /> : <LessonList />;
}
