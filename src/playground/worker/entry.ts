import { expose } from "comlink";
import { Backend } from "./backend.ts";

expose(new Backend());
